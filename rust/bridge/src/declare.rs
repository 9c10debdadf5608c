//! The macro that declares the bridge's functions.

/// Exports each function under its JNI name, converting what goes in and what comes out.
///
/// One whose first argument is a studio becomes a method of Kotlin's `Studio`, and any other a plain
/// function. In tests it also defines `declarations`, from which that Kotlin is generated.
macro_rules! natives {
    ($($(#[doc = $doc:literal])* fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty $body:block)*) => {
        $(
            $(#[doc = $doc])*
            #[unsafe(export_name = concat!("Java_app_tonebrush_engine_Natives_", stringify!($name)))]
            extern "system" fn $name<'call>(
                mut env: jni::EnvUnowned<'call>,
                _natives: jni::objects::JObject<'call>,
                $($argument: <$kind as $crate::convert::Argument>::Java<'call>),*
            ) -> <$result as $crate::convert::Returned>::Java<'call> {
                env.with_env(|env| -> Result<_, $crate::failure::Failure> {
                    $(let $argument = <$kind as $crate::convert::Argument>::from_java(env, $argument)?;)*
                    let result: $result = $body;
                    $crate::convert::Returned::into_java(result, env)
                })
                .resolve::<$crate::failure::Throw>()
            }
        )*

        #[cfg(test)]
        pub(crate) fn declarations(schemas: &mut schemars::SchemaGenerator) -> Vec<$crate::kotlin::Declaration> {
            use $crate::kotlin::{Crosses, Declaration};
            vec![$(Declaration {
                name: stringify!($name),
                doc: concat!($($doc),*),
                arguments: vec![$((stringify!($argument), <$kind>::crossing(schemas))),*],
                result: <$result>::crossing(schemas),
            }),*]
        }
    };
}

pub(crate) use natives;
