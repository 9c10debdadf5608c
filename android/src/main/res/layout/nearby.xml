<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row" android:minHeight="60dp">
    <LinearLayout style="@style/Column" android:layout_width="0dp" android:layout_weight="1">
        <TextView android:id="@+id/nearby_name" style="@style/Text" android:ellipsize="end" android:maxLines="2" />
        <TextView android:id="@+id/nearby_detail" style="@style/Text.Small" />
    </LinearLayout>
    <Button android:id="@+id/connect" style="@style/Control.Chip" android:text="@string/connect" />
</LinearLayout>
