<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/side_panel" style="@style/Column"
    android:background="@drawable/panel" android:visibility="gone">
    <LinearLayout style="@style/Row" android:paddingStart="16dp" android:paddingTop="4dp" android:paddingEnd="4dp">
        <TextView android:id="@+id/side_title" style="@style/Text.Title" android:layout_width="0dp" android:layout_weight="1"
            android:accessibilityHeading="true" android:maxLines="2" android:singleLine="false" />
        <Button android:id="@+id/side_done" style="@style/Control.Link" />
    </LinearLayout>
    <ScrollView android:id="@+id/side_scroller" style="@style/Scroller">
        <LinearLayout style="@style/PanelContent">
            <LinearLayout android:id="@+id/ways" style="@style/Column">
                <LinearLayout android:id="@+id/way_list" style="@style/Column" />
                <TextView style="@style/Text.Hint" android:text="@string/ways_hint" />
            </LinearLayout>
            <LinearLayout android:id="@+id/people" style="@style/Column" />
            <include layout="@layout/set_up" />
            <include layout="@layout/adjust" />
            <include layout="@layout/perform_options" />
        </LinearLayout>
    </ScrollView>
</LinearLayout>
