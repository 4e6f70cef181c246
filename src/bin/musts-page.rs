fn main() {
    musts::web::start_page();
}
