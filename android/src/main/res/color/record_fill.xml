<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:alpha="0.4" android:color="@color/record" />
    <item android:color="@color/record" />
</selector>
