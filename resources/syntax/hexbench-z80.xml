<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language [
  <!ENTITY name "[A-Za-z_.@?[:^ascii:]][\w.@?$[:^ascii:]]*+">
]>
<!-- Assembly source for the Z80, in Zilog's mnemonics. -->
<language name="Hexbench Z80" section="Assembler" version="1" kateversion="5.62"
          extensions="*.z80" license="GPL-3.0-or-later">
  <highlighting>
    <list name="mnemonics">
      <item>ADC</item> <item>ADD</item> <item>AND</item> <item>BIT</item> <item>CALL</item> <item>CCF</item>
      <item>CP</item> <item>CPD</item> <item>CPDR</item> <item>CPI</item> <item>CPIR</item> <item>CPL</item>
      <item>DAA</item> <item>DEC</item> <item>DI</item> <item>DJNZ</item> <item>EI</item> <item>EX</item>
      <item>EXX</item> <item>HALT</item> <item>IM</item> <item>IN</item> <item>INC</item> <item>IND</item>
      <item>INDR</item> <item>INI</item> <item>INIR</item> <item>JP</item> <item>JR</item> <item>LD</item>
      <item>LDD</item> <item>LDDR</item> <item>LDI</item> <item>LDIR</item> <item>NEG</item> <item>NOP</item>
      <item>OR</item> <item>OTDR</item> <item>OTIR</item> <item>OUT</item> <item>OUTD</item> <item>OUTI</item>
      <item>POP</item> <item>PUSH</item> <item>RES</item> <item>RET</item> <item>RETI</item> <item>RETN</item>
      <item>RL</item> <item>RLA</item> <item>RLC</item> <item>RLCA</item> <item>RLD</item> <item>RR</item>
      <item>RRA</item> <item>RRC</item> <item>RRCA</item> <item>RRD</item> <item>RST</item> <item>SBC</item>
      <item>SCF</item> <item>SET</item> <item>SL1</item> <item>SLA</item> <item>SLI</item> <item>SLL</item>
      <item>SRA</item> <item>SRL</item> <item>SUB</item> <item>XOR</item>
    </list>
    <list name="registers">
      <item>A</item> <item>AF</item> <item>B</item> <item>BC</item> <item>C</item> <item>D</item>
      <item>DE</item> <item>E</item> <item>H</item> <item>HL</item> <item>I</item> <item>IX</item>
      <item>IXH</item> <item>IXL</item> <item>IY</item> <item>IYH</item> <item>IYL</item> <item>L</item>
      <item>R</item> <item>SP</item>
    </list>
    <list name="conditions">
      <item>M</item> <item>NC</item> <item>NZ</item> <item>P</item> <item>PE</item> <item>PO</item>
      <item>Z</item>
    </list>
    <list name="directives">
      <include>directives##Hexbench assembly</include>
    </list>
    <contexts>
      <context name="Line" attribute="Plain" lineEndContext="#stay">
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
        <StringDetect attribute="Register" String="AF'" insensitive="true"/>
        <keyword attribute="Register" String="registers"/>
        <keyword attribute="Register" String="conditions"/>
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
