//! The addresses of OSC on the command line.

use std::net::{Ipv4Addr, SocketAddr, ToSocketAddrs};

use anyhow::{Context, Result};

/// Where to listen, if `source` is `osc:PORT` or `osc:HOST:PORT`.
pub fn source(source: &str) -> Option<Result<SocketAddr>> {
    let (prefix, rest) = source.split_at_checked(4)?;
    prefix.eq_ignore_ascii_case("osc:").then(|| address(rest))
}

/// `HOST:PORT`, or a port alone for this machine.
pub fn address(text: &str) -> Result<SocketAddr> {
    if let Ok(port) = text.parse::<u16>() {
        return Ok((Ipv4Addr::LOCALHOST, port).into());
    }
    let no_address = || format!("“{text}” is neither a port up to 65535 nor HOST:PORT");
    // A name may have both kinds of address, and most OSC programs listen on the older alone.
    text.to_socket_addrs()
        .with_context(no_address)?
        .min_by_key(SocketAddr::is_ipv6)
        .with_context(no_address)
}
