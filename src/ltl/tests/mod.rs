mod dialects;
mod meaning;
mod reading;
mod sizes;
