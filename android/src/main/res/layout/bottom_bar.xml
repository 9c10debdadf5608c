<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/bottom_bar" style="@style/Column" android:padding="4dp">
    <LinearLayout style="@style/Row">
        <include layout="@layout/transport" />
    </LinearLayout>

    <!-- With no room for a third row, the tools and the instruments scroll together. -->
    <HorizontalScrollView style="@style/Strip">
        <LinearLayout style="@style/Row" android:layout_width="wrap_content">
            <include layout="@layout/tools" />
            <include layout="@layout/instruments" />
        </LinearLayout>
    </HorizontalScrollView>
</LinearLayout>
