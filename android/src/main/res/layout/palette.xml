<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row">
    <HorizontalScrollView style="@style/Strip" android:layout_width="0dp" android:layout_weight="1">
        <LinearLayout android:id="@+id/palette" style="@style/Row" android:layout_width="wrap_content" android:gravity="center" />
    </HorizontalScrollView>
    <include layout="@layout/sounds_button" />
</LinearLayout>
