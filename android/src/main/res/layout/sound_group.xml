<?xml version="1.0" encoding="utf-8"?>
<app.tonebrush.panel.Fold xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <app.tonebrush.look.ButtonGrid android:id="@+id/group_instruments" style="@style/Grid" />
</app.tonebrush.panel.Fold>
