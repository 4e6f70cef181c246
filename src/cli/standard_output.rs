//! Standard output, buffered, and kept apart from the line of progress.

use super::progress;
use std::io::{self, IsTerminal, StdoutLock, Write};

const CAPACITY: usize = 1 << 16;

pub struct StandardOutput {
    out: StdoutLock<'static>,
    buffer: Vec<u8>,
    /// Whether what is written may appear on the terminal, at once or by way of another program.
    may_reach_terminal: bool,
}

impl StandardOutput {
    pub fn new() -> Self {
        StandardOutput {
            out: io::stdout().lock(),
            buffer: Vec::with_capacity(CAPACITY),
            may_reach_terminal: io::stdout().is_terminal() || may_be_pipe(),
        }
    }

    /// Writes the first `length` bytes of the buffer. They leave it even if that fails.
    fn send(&mut self, length: usize) -> io::Result<()> {
        let bytes = &self.buffer[..length];
        let mut write = || self.out.write_all(bytes).and_then(|()| self.out.flush());
        let result = if self.may_reach_terminal && !bytes.is_empty() {
            // The cursor counts as within a line until the bytes are known to have ended one.
            progress::set_within_line(true);
            let result = progress::without_line(write);
            progress::set_within_line(!bytes.ends_with(b"\n"));
            result
        } else {
            write()
        };
        self.buffer.drain(..length);
        result
    }
}

impl Write for StandardOutput {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.buffer.len() >= CAPACITY {
            // Whole lines where there are any, so that progress can be shown under them.
            let last_line_end = self.buffer.iter().rposition(|&byte| byte == b'\n');
            self.send(last_line_end.map_or(self.buffer.len(), |at| at + 1))?;
        }
        let length = bytes.len().min(CAPACITY);
        self.buffer.extend_from_slice(&bytes[..length]);
        Ok(length)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.send(self.buffer.len())
    }
}

#[cfg(unix)]
fn may_be_pipe() -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::FileTypeExt;
    let file = io::stdout().as_fd().try_clone_to_owned().map(std::fs::File::from);
    match file.and_then(|file| file.metadata()) {
        Ok(metadata) => metadata.file_type().is_fifo() || metadata.file_type().is_socket(),
        Err(_) => true,
    }
}

#[cfg(not(unix))]
fn may_be_pipe() -> bool {
    true
}
