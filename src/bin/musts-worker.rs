fn main() {
    musts::worker::serve_jobs();
}
