<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Control.Chip" android:layout_width="match_parent"
    android:layout_marginBottom="4dp" />
