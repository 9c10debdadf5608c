//! Lends Android to the crates that need it: its `Application` to `ndk-context`, and its classes to btleplug.

use std::sync::OnceLock;

use jni::objects::{Global, JObject};
use jni::{Env, JavaVM};

use crate::convert::Argument;
use crate::failure::Failure;
use crate::handles::Handle;

pub(crate) struct Application {
    vm: JavaVM,
    object: Global<JObject<'static>>,
}

impl Argument for Application {
    type Java<'call> = JObject<'call>;

    fn from_java(env: &mut Env<'_>, object: JObject<'_>) -> Result<Self, Failure> {
        Ok(Self {
            vm: env.get_java_vm()?,
            object: env.new_global_ref(object)?,
        })
    }
}

impl Application {
    /// Only the first call counts: `ndk-context` panics on a second, and each new Activity makes one.
    pub(crate) fn publish(self) {
        static PUBLISHED: OnceLock<Application> = OnceLock::new();
        PUBLISHED.get_or_init(|| {
            let (_vm, _object) = (self.vm.get_raw(), self.object.as_raw());
            #[cfg(target_os = "android")]
            // SAFETY: this runs once, and the static keeps the global reference for the process's life.
            unsafe {
                ndk_context::initialize_android_context(_vm.cast(), _object.cast());
            }
            self
        });
    }
}

/// A studio that may use Bluetooth. btleplug must find its Java half from a thread that came from
/// Java, since the radio's own thread sees only the system's classes.
pub(crate) struct WithBluetooth(pub Handle);

impl Argument for WithBluetooth {
    type Java<'call> = i64;

    fn from_java(env: &mut Env<'_>, number: i64) -> Result<Self, Failure> {
        // Calls after the first do nothing. If it fails, the radio says so when it is first used.
        #[cfg(target_os = "android")]
        if btleplug::platform::init(env).is_err() {
            env.exception_clear();
        }
        Handle::from_java(env, number).map(Self)
    }
}
