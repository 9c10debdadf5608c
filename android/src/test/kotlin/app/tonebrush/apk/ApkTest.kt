package app.tonebrush.apk

import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Assume.assumeTrue
import org.junit.Test
import java.io.File
import java.util.zip.ZipEntry
import java.util.zip.ZipFile

/** What would keep the APK from installing or starting on a device, checked without one. */
class ApkTest {
    private fun output(vararg command: String): String {
        val process = ProcessBuilder(*command).redirectErrorStream(true).start()
        val text = process.inputStream.readBytes().toString(Charsets.ISO_8859_1)
        assertEquals("${command[0]} failed: ${text.take(2_000)}", 0, process.waitFor())
        return text
    }

    private fun unpacked(entry: String): String {
        val file = File.createTempFile("apk", File(entry).name).apply { deleteOnExit() }
        ZipFile(APK).use { apk -> file.writeBytes(apk.getInputStream(apk.getEntry(entry)).readBytes()) }
        return file.path
    }

    private fun symbols(which: String) =
        output("llvm-nm-19", "--dynamic", which, "--just-symbol-name", unpacked(LIBRARY)).lines().filter(String::isNotBlank).map {
            it.substringBefore('@')
        }

    /** The library and the symbol in each row of a table. */
    private fun rowsOf(table: File) = table.readLines().filterNot { it.startsWith("#") }.map { it.split('\t').take(2) }

    @Test
    fun `it is signed, small, and for Android 11 and later`() {
        assertTrue(output("apksigner", "verify", "--verbose", APK).contains("(APK Signature Scheme v3): true"))
        assertTrue(File(APK).length() <= 90_000_000)
        val badging = output("android/target/tools/aapt2", "dump", "badging", APK)
        assertTrue(badging.contains("dkVersion:'30'") && badging.contains("targetSdkVersion:'36'"))
    }

    @Test
    fun `its library is for the processor that it says, and its version is the workspace's`() {
        val machine = if (ABI == "x86_64") "X86-64" else "AArch64"
        assertTrue(machine in output("llvm-readelf-19", "--file-header", unpacked(LIBRARY)))
        val version = File("Cargo.toml").readLines().first { it.startsWith("version") }.split('"')[1]
        val badging = output("android/target/tools/aapt2", "dump", "badging", APK)
        assertTrue("versionName='$version'" in badging && "native-code: '$ABI'" in badging)
    }

    @Test
    fun `it asks for Bluetooth, the microphone, the network and nothing else, and needs no hardware`() {
        val badging = output("android/target/tools/aapt2", "dump", "badging", APK).lines().map(String::trim)
        val asked = badging.filter { it.startsWith("uses-permission") }.map { it.substringAfter("permission.").replace("'", "") }
        val untilAndroid11 = listOf("BLUETOOTH", "BLUETOOTH_ADMIN", "ACCESS_FINE_LOCATION").map { "$it maxSdkVersion=30" }
        assertEquals(
            listOf("BLUETOOTH_SCAN usesPermissionFlags=neverForLocation", "BLUETOOTH_CONNECT") + untilAndroid11 + "RECORD_AUDIO" +
                "INTERNET",
            asked.take(7),
        )
        assertEquals(emptyList<String>(), asked.drop(7).filterNot { it.startsWith("ACCESS_COARSE_LOCATION maxSdkVersion=30") })
        assertEquals(emptyList<String>(), badging.filter { it.startsWith("uses-feature:") && "faketouch" !in it })
    }

    @Test
    fun `its library can be mapped from it on 16 KB pages`() {
        output("zipalign", "-c", "16384", APK)
        ZipFile(APK).use { apk -> listOf(LIBRARY, "resources.arsc").forEach { assertEquals(ZipEntry.STORED, apk.getEntry(it).method) } }
        val segments = output("llvm-readelf-19", "--program-headers", unpacked(LIBRARY)).lines().filter { it.trim().startsWith("LOAD") }
        assertEquals(setOf("0x4000"), segments.map { it.substringAfterLast(' ') }.toSet())
    }

    @Test
    fun `its library imports only listed symbols, and names the libraries that have them`() {
        val libraryOf = rowsOf(IMPORTS).associate { (library, symbol) -> symbol to library }
        val imports = symbols("--undefined-only")
        // A weak import is looked up at run time, and may be missing.
        val listing = output("llvm-nm-19", "--dynamic", unpacked(LIBRARY)).lines().map(String::trim)
        val weak = listing.filter { it.startsWith("w ") }.map { it.drop(2) }
        assertEquals(emptyList<String>(), imports - libraryOf.keys - weak.toSet())

        val dynamic = output("llvm-readelf-19", "--dynamic", unpacked(LIBRARY))
        val needed = Regex("""\(NEEDED\).*\[(.+)]""").findAll(dynamic).map { it.groupValues[1] }
        assertEquals(imports.mapNotNull(libraryOf::get).toSet(), needed.toSet())
    }

    @Test
    fun `each listed symbol exists on Android 11`() {
        val exports = File("../shared/reference/android-30-exports.tsv")
        assumeTrue("there is no table of Android's exports", exports.exists())

        // The table lacks AAudio. The shim for Android 11 has only what that has, and the shipped tests load against it.
        val isAAudio = { (library, symbol): List<String> -> library == "libaaudio.so" && symbol.startsWith("AAudio") }
        assertEquals(emptyList<List<String>>(), rowsOf(IMPORTS).filterNot(isAAudio) - rowsOf(exports).toSet())
    }

    @Test
    fun `each external fun has its Rust function`() {
        val method = Regex("""\(in L([\w/]+);\)\s+name\s+: '(\w+)'\s+type\s+: '[^']+'\s+access\s+: [^\n]*NATIVE""")
        val declared =
            method.findAll(output("dexdump", unpacked("classes.dex"))).map {
                "Java_${it.groupValues[1].replace('/', '_')}_${it.groupValues[2]}"
            }
        val exported = symbols("--defined-only").filter { it.startsWith("Java_") }
        assertTrue(exported.isNotEmpty())
        // btleplug registers its own when it starts.
        assertEquals(exported.toSet(), declared.filter { it.startsWith("Java_app_") }.toSet())
    }

    @Test
    fun `every class of btleplug's Java half is in the dex`() {
        val compiled = File("android/target/btleplug")
        val classes =
            compiled
                .walk()
                .filter(File::isFile)
                .map { "'L${it.relativeTo(compiled).path.removeSuffix(".class")};'" }
                .toList()
        val dex = output("dexdump", unpacked("classes.dex"))
        assertTrue(classes.any { it.endsWith("/Peripheral;'") })
        assertEquals(emptyList<String>(), classes.filterNot { "Class descriptor  : $it" in dex })
    }

    @Test
    fun `nothing in it tells when or where it was built`() {
        ZipFile(APK).use { apk -> assertEquals(emptyList<ZipEntry>(), apk.entries().toList().filter { it.timeLocal.year > 1981 }) }
        val library = File(unpacked(LIBRARY)).readText(Charsets.ISO_8859_1)
        assertTrue("crates/" in library)
        for (folder in listOf(File("").absolutePath + "/", "/registry/src/")) assertFalse(folder, folder in library)
    }

    @Test
    fun `its icon is adaptive, and the store's pages are of its version and within their limits`() {
        val badging = output("android/target/tools/aapt2", "dump", "badging", APK)
        val (code, name) = checkNotNull(Regex("versionCode='(.+?)' versionName='(.+?)'").find(badging)).destructured
        val icon = checkNotNull(Regex("icon='(.+?)'").find(badging)).groupValues[1]
        val layers = output("android/target/tools/aapt2", "dump", "xmltree", "--file", icon, APK)
        assertTrue(layers, listOf("adaptive-icon", "background", "foreground", "monochrome").all { "E: $it" in layers })

        assertTrue("- versionName: $name\n    versionCode: $code\n" in File(".fdroid.yml").readText())
        val store = File("fastlane/metadata/android/en-US")
        val limits = mapOf("title" to 50, "short_description" to 80, "full_description" to 4_000, "changelogs/$code" to 500)
        limits.forEach { (page, most) -> assertTrue(page, File(store, "$page.txt").readText().trim().length in 1..most) }
        assertEquals(emptyList<File>(), File(store, "images").walk().filterNot(File::exists).toList())
    }

    @Test
    fun `it asks for predictive Back`() {
        val manifest = output("android/target/tools/aapt2", "dump", "xmltree", "--file", "AndroidManifest.xml", APK)
        assertTrue(manifest, manifest.lines().any { "enableOnBackInvokedCallback" in it && it.endsWith("=true") })
    }

    @Test
    fun `the dex has no invoke-custom`() {
        val code = output("dexdump", "-d", unpacked("classes.dex"))
        assertTrue(code.contains("invoke-virtual"))
        assertFalse(code.contains("invoke-custom"))
    }

    private companion object {
        val APK = checkNotNull(System.getenv("APK"))
        val ABI = checkNotNull(System.getenv("ABI"))
        val LIBRARY = "lib/$ABI/libtonebrush_bridge.so"
        val IMPORTS = File("android/native/imports.tsv")
    }
}
