<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <TextView android:id="@+id/mixer_empty" style="@style/Text.Hint" android:text="@string/mixer_empty" />
        <LinearLayout android:id="@+id/mixer_strips" style="@style/Column" />
    </LinearLayout>
</ScrollView>
