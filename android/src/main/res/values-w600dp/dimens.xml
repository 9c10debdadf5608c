<?xml version="1.0" encoding="utf-8"?>
<resources>
    <integer name="library_chips_per_row">4</integer>
</resources>
