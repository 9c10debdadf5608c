<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="stage_margin">16dp</dimen>
    <dimen name="card_gap">12dp</dimen>
    <dimen name="card_padding">14dp</dimen>
    <dimen name="card_picture_size">60dp</dimen>
</resources>
