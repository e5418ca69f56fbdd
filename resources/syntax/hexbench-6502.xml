<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language [
  <!ENTITY name "[A-Za-z_.@?[:^ascii:]][\w.@?$[:^ascii:]]*+">
]>
<!-- Assembly source for the 6502. -->
<language name="Hexbench 6502" section="Assembler" version="1" kateversion="5.62"
          extensions="*.a65" license="GPL-3.0-or-later">
  <highlighting>
    <list name="mnemonics">
      <item>ADC</item> <item>AND</item> <item>ASL</item> <item>BCC</item> <item>BCS</item> <item>BEQ</item>
      <item>BIT</item> <item>BMI</item> <item>BNE</item> <item>BPL</item> <item>BRK</item> <item>BVC</item>
      <item>BVS</item> <item>CLC</item> <item>CLD</item> <item>CLI</item> <item>CLV</item> <item>CMP</item>
      <item>CPX</item> <item>CPY</item> <item>DEC</item> <item>DEX</item> <item>DEY</item> <item>EOR</item>
      <item>INC</item> <item>INX</item> <item>INY</item> <item>JMP</item> <item>JSR</item> <item>LDA</item>
      <item>LDX</item> <item>LDY</item> <item>LSR</item> <item>NOP</item> <item>ORA</item> <item>PHA</item>
      <item>PHP</item> <item>PLA</item> <item>PLP</item> <item>ROL</item> <item>ROR</item> <item>RTI</item>
      <item>RTS</item> <item>SBC</item> <item>SEC</item> <item>SED</item> <item>SEI</item> <item>STA</item>
      <item>STX</item> <item>STY</item> <item>TAX</item> <item>TAY</item> <item>TSX</item> <item>TXA</item>
      <item>TXS</item> <item>TYA</item>
    </list>
    <list name="registers">
      <item>A</item> <item>X</item> <item>Y</item>
    </list>
    <list name="directives">
      <include>directives##Hexbench assembly</include>
    </list>
    <contexts>
      <context name="Line" attribute="Plain" lineEndContext="#stay">
        <RegExpr attribute="Directive" context="Operands" String="\*\s*=(?=\s*[\w$*%(])"/>
        <RegExpr attribute="Comment" String="[;*].*"/>
        <IncludeRules context="CertainLabel##Hexbench assembly"/>
        <keyword attribute="Mnemonic" context="Operands" String="mnemonics"/>
        <keyword attribute="Directive" context="Operands" String="directives"/>
        <RegExpr attribute="Label" column="0" String="&name;"/>
        <RegExpr attribute="Directive" context="Operands" String=":?=|[.#][A-Za-z][\w.]*"/>
        <RegExpr attribute="Name" context="Operands" String="&name;"/>
      </context>
      <context name="Operands" attribute="Plain" lineEndContext="#pop">
        <IncludeRules context="Comment##Hexbench assembly"/>
        <RegExpr attribute="Comment" String="(?&lt;=\s\s|\t)\*\s*[A-Za-z].*"/>
        <keyword attribute="Register" String="registers"/>
        <IncludeRules context="Value##Hexbench assembly"/>
        <IncludeRules context="Operator##Hexbench assembly"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Plain" defStyleNum="dsNormal"/>
      <itemData name="Label" defStyleNum="dsFunction"/>
      <itemData name="Mnemonic" defStyleNum="dsKeyword"/>
      <itemData name="Directive" defStyleNum="dsPreprocessor"/>
      <itemData name="Register" defStyleNum="dsBuiltIn"/>
      <itemData name="Name" defStyleNum="dsVariable"/>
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
