fn main() -> std::process::ExitCode {
    musts::cli::main()
}
