<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column" android:layout_height="match_parent">
    <app.tonebrush.perform.CardGrid android:id="@+id/cards" style="@style/Cards" android:layout_width="match_parent" android:layout_height="0dp" />
    <Button android:id="@+id/add_player" style="@style/Control.AddPlayer" android:layout_width="match_parent"
        android:layout_marginTop="@dimen/card_gap" android:text="@string/add_player" />
</LinearLayout>
