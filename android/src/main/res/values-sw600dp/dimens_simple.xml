<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="picture_row_height">144dp</dimen>
    <dimen name="picture_column_width">136dp</dimen>
    <dimen name="picture_padding">4dp</dimen>
    <dimen name="picture_word_height">26dp</dimen>
    <dimen name="picture_word_size">15sp</dimen>
    <dimen name="lock_size">84dp</dimen>
</resources>
