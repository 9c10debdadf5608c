<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/bottom_bar" style="@style/Row" android:paddingStart="16dp" android:paddingEnd="16dp"
    android:paddingTop="@dimen/bar_padding" android:paddingBottom="@dimen/bar_padding">
    <include layout="@layout/tools" />
    <include layout="@layout/palette" android:layout_width="0dp" android:layout_height="wrap_content"
        android:layout_marginStart="12dp" android:layout_marginEnd="4dp" android:layout_weight="1" />
    <include layout="@layout/sound_buttons" />
</LinearLayout>
