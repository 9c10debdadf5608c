<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column" android:paddingBottom="12dp">
    <include android:id="@+id/route_first" layout="@layout/knob" />
    <include android:id="@+id/route_last" layout="@layout/knob" />
    <LinearLayout android:id="@+id/route_curves" style="@style/Column" />
    <TextView style="@style/Text.Hint" android:text="@string/steered_by" />
    <LinearLayout android:id="@+id/route_features" style="@style/Column" />
</LinearLayout>
