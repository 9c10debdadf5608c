<?xml version="1.0" encoding="utf-8"?>
<HorizontalScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:fadingEdgeLength="12dp"
    android:fillViewport="true" android:requiresFadingEdge="horizontal" android:scrollbars="none">
    <LinearLayout android:id="@+id/palette" style="@style/Row" android:layout_width="wrap_content" android:gravity="center" />
</HorizontalScrollView>
