<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language>
<!-- Hex-label source, as the Junior Computer's editor takes it: one 6502 instruction a line. -->
<language name="Hexbench hex labels" section="Assembler" version="1" kateversion="5.62"
          extensions="*.hxl" license="GPL-3.0-or-later">
  <highlighting>
    <contexts>
      <context name="Line" attribute="Plain" lineEndContext="#stay">
        <RegExpr attribute="Comment" String=";.*"/>
        <WordDetect attribute="Directive" context="Operands" insensitive="true" String="ORG"/>
        <StringDetect attribute="Directive" context="Operands" String="77"/>
        <RegExpr attribute="Label" insensitive="true" String="FF(\s*[[:xdigit:]]{2})*"/>
        <!-- Branches, and jumps whose last byte is 00. -->
        <RegExpr attribute="Mnemonic" context="Target" insensitive="true"
                 String="[13579BDF]0|(20|4C)(?=\s*[[:xdigit:]]{2}\s*00)"/>
        <RegExpr attribute="Mnemonic" context="Operands" String="[[:xdigit:]]{2}"/>
      </context>
      <context name="Target" attribute="Plain" lineEndContext="#pop" fallthroughContext="#pop!Operands">
        <DetectSpaces/>
        <RegExpr attribute="Name" context="#pop!Operands" String="[[:xdigit:]]{2}"/>
      </context>
      <context name="Operands" attribute="Plain" lineEndContext="#pop">
        <RegExpr attribute="Comment" String=";.*"/>
        <RegExpr attribute="Number" String="\$?[[:xdigit:]]+"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Plain" defStyleNum="dsNormal"/>
      <itemData name="Label" defStyleNum="dsFunction"/>
      <itemData name="Mnemonic" defStyleNum="dsKeyword"/>
      <itemData name="Directive" defStyleNum="dsPreprocessor"/>
      <itemData name="Name" defStyleNum="dsVariable"/>
      <itemData name="Number" defStyleNum="dsBaseN"/>
      <itemData name="Comment" defStyleNum="dsComment"/>
    </itemDatas>
  </highlighting>
  <general>
    <comments>
      <comment name="singleLine" start=";"/>
    </comments>
    <keywords casesensitive="false" weakDeliminator=".?" additionalDeliminator="#'&quot;"/>
  </general>
</language>
