package app.tonebrush.system

import java.net.Inet4Address
import java.net.NetworkInterface

/** The IPv4 addresses under which others on a network can reach this device, as far as the system tells. */
fun localAddresses(): List<String> {
    val interfaces = runCatching { NetworkInterface.getNetworkInterfaces()?.toList() }.getOrNull().orEmpty()
    val addresses = interfaces.flatMap { it.inetAddresses.toList() }.filterIsInstance<Inet4Address>()
    return addresses.filterNot { it.isLoopbackAddress }.ifEmpty { addresses }.mapNotNull { it.hostAddress }
}
