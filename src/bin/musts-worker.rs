fn main() {
    musts::web::serve_jobs();
}
