<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="library_chip_padding">26dp</dimen>
</resources>
