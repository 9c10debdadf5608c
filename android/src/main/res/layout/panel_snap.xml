<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <LinearLayout android:id="@+id/snap_sizes" style="@style/Column" />
        <TextView style="@style/Text.Hint" android:text="@string/snap_hint" />
    </LinearLayout>
</ScrollView>
