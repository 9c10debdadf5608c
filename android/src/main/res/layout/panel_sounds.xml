<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <Switch android:id="@+id/sounds_keep" style="@style/Control.Switch" android:layout_marginStart="16dp" android:layout_marginEnd="16dp" />
    <ScrollView style="@style/Scroller">
        <LinearLayout android:id="@+id/sounds_families" style="@style/PanelContent" />
    </ScrollView>
</LinearLayout>
