//! The thread that answers as `org.bluez`, and sends the straps' notifications when they are due.

use std::ffi::CString;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use anyhow::Result;
use dbus::Message;
use dbus::blocking::Connection;
use dbus::channel::Channel;
use dbus::message::MessageType;

use crate::objects::ObjectTree;

const POLL: Duration = Duration::from_millis(2);

/// Returns once the name is taken. The thread ends with the bus.
pub(crate) fn serve(address: &str, tree: Arc<Mutex<ObjectTree>>) -> Result<()> {
    let mut channel = Channel::open_private(address)?;
    channel.register()?;
    let connection = Connection::from(channel);
    connection.request_name("org.bluez", false, false, true)?;

    std::thread::Builder::new()
        .name("bluez".into())
        .spawn(move || {
            let channel = connection.channel();
            while channel.read_write(Some(POLL)).is_ok() && channel.is_connected() {
                let mut tree = tree.lock().unwrap_or_else(PoisonError::into_inner);
                while let Some(call) = channel.pop_message() {
                    if call.msg_type() == MessageType::MethodCall {
                        let reply = tree
                            .answer(&call)
                            .unwrap_or_else(|cause| refusal(&call, cause));
                        channel.send(reply).ok();
                    }
                }
                for signal in tree.take_signals() {
                    channel.send(signal).ok();
                }
                channel.flush();
            }
        })?;
    Ok(())
}

fn refusal(call: &Message, cause: &str) -> Message {
    call.error(
        &"org.bluez.Error.Failed".into(),
        &CString::new(cause).unwrap_or_default(),
    )
}
