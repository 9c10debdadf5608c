<?xml version="1.0" encoding="utf-8"?>
<HorizontalScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Strip">
    <LinearLayout android:id="@+id/palette" style="@style/Row" android:layout_width="wrap_content" android:gravity="center" />
</HorizontalScrollView>
