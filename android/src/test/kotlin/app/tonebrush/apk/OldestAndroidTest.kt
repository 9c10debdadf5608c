package app.tonebrush.apk

import org.junit.Assert.assertEquals
import org.junit.Test
import org.objectweb.asm.ClassReader
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.FieldInsnNode
import org.objectweb.asm.tree.MethodInsnNode
import java.util.zip.ZipFile

/** The app is compiled against Android 15, where calls that would crash on Android 11 compile too. */
class OldestAndroidTest {
    private val app = ZipFile("android/target/app.jar")
    private val android = ZipFile("android/target/tools/android-11.jar")
    private val classes = HashMap<String, ClassNode?>()

    private fun classNamed(name: String): ClassNode? =
        classes.getOrPut(name) {
            val inJars = listOf(app, android).firstNotNullOfOrNull { jar -> jar.getEntry("$name.class")?.let(jar::getInputStream) }
            // Java's own classes are the compiler's to check, which holds them to Java 8.
            val bytes = inJars ?: ClassLoader.getSystemResourceAsStream("$name.class").takeIf { name.startsWith("java/") }
            bytes?.use { ClassNode().also { node -> ClassReader(it).accept(node, 0) } }
        }

    private fun exists(
        owner: String,
        name: String,
        descriptor: String,
    ): Boolean {
        val node = classNamed(owner) ?: return false
        return node.methods.any { it.name == name && it.desc == descriptor } ||
            node.fields.any { it.name == name && it.desc == descriptor } ||
            (node.interfaces + listOfNotNull(node.superName)).any { name != "<init>" && exists(it, name, descriptor) }
    }

    private fun missingIn(node: ClassNode): List<String> {
        val references =
            node.methods.flatMap { it.instructions }.mapNotNull {
                when (it) {
                    is MethodInsnNode -> Triple(it.owner, it.name, it.desc)
                    is FieldInsnNode -> Triple(it.owner, it.name, it.desc)
                    else -> null
                }
            }
        val members = references.filterNot { (owner, name, descriptor) -> owner.startsWith("[") || exists(owner, name, descriptor) }
        return members.map { (owner, name) -> "$owner.$name" } + (node.interfaces + node.superName).filter { classNamed(it) == null }
    }

    @Test
    fun `only the class kept for Android 13 calls what Android 11 lacks`() {
        val names =
            app
                .entries()
                .toList()
                .map { it.name }
                .filter { it.endsWith(".class") }
                .map { it.removeSuffix(".class") }
        val missing = names.associateWith { missingIn(checkNotNull(classNamed(it))) }.filterValues { it.isNotEmpty() }
        assertEquals("$missing", setOf("app/tonebrush/system/SinceAndroid13"), missing.keys.map { it.substringBefore('$') }.toSet())
    }
}
