# Gives the tests a renamed copy of Kotlin's library, so that the shrunk app can be run with only
# what is left of its own.
-dontshrink
-dontoptimize
-dontwarn
-dontnote
-repackageclasses testlibrary
-keep class app.tonebrush.** { *; }
-keepclassmembernames class * { *; }
-keepattributes *
