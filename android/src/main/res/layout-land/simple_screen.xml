<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/simple_screen" style="@style/SimpleScreen" android:orientation="horizontal">
    <LinearLayout style="@style/PictureColumn">
        <include layout="@layout/simple_controls" />
    </LinearLayout>

    <LinearLayout style="@style/Column" android:layout_width="0dp" android:layout_height="match_parent" android:layout_weight="1">
        <include layout="@layout/simple_page" />
    </LinearLayout>

    <LinearLayout android:id="@+id/simple_instruments" style="@style/PictureColumn" />
</LinearLayout>
