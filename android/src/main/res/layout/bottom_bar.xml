<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/bottom_bar" style="@style/Column" android:padding="4dp">

    <LinearLayout style="@style/Row" android:layout_marginBottom="4dp">
        <include layout="@layout/tools" />
        <Button android:id="@+id/start" style="@style/Control.Tool" android:drawableTop="@drawable/icon_start" android:text="@string/start" android:layout_width="0dp" android:layout_weight="1" />
        <ImageButton android:id="@+id/play" style="@style/Control.Play" />
        <Button android:id="@+id/tempo" style="@style/Control.Tool" android:drawableTop="@drawable/icon_tempo" android:layout_width="0dp" android:layout_weight="1" />
    </LinearLayout>

    <LinearLayout style="@style/Row">
        <include layout="@layout/palette" android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1" />
        <Button android:id="@+id/snap" style="@style/Control.Tool" android:drawableTop="@drawable/icon_snap" android:layout_width="60dp" />
    </LinearLayout>
</LinearLayout>
