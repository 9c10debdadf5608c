<?xml version="1.0" encoding="utf-8"?>
<HorizontalScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Strip">
    <LinearLayout style="@style/Row" android:layout_width="wrap_content" android:gravity="center">
        <include layout="@layout/instruments" />
    </LinearLayout>
</HorizontalScrollView>
