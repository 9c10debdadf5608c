<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <TextView style="@style/Text.Hint" android:text="@string/key_home_note" />
    <LinearLayout android:id="@+id/key_tonics" style="@style/Column" />
    <TextView style="@style/Text.Hint" android:text="@string/key_scale" />
    <LinearLayout android:id="@+id/key_modes" style="@style/Column" />
</merge>
