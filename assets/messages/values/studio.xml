<?xml version="1.0" encoding="utf-8"?>
<!-- What the studio refuses or reports. -->
<resources>
    <string name="cannot_open">“{name}” cannot be opened, because {cause:message}</string>
    <string name="cancelled">it was cancelled</string>
</resources>
