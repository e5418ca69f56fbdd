<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language [
  <!ENTITY name "[A-Za-z_.@?[:^ascii:]][\w.@?$[:^ascii:]]*+">
]>
<!-- Assembly source for the HD6301, in Hitachi's and Motorola's spellings. -->
<language name="Hexbench HD6301" section="Assembler" version="1" kateversion="5.62"
          extensions="*.a63" license="GPL-3.0-or-later">
  <highlighting>
    <list name="mnemonics">
      <item>ADCA</item> <item>ADCB</item> <item>ADDA</item> <item>ADDB</item> <item>ADDD</item>
      <item>AIM</item> <item>ANDA</item> <item>ANDB</item> <item>ASL</item> <item>ASR</item> <item>BCC</item>
      <item>BCS</item> <item>BEQ</item> <item>BGE</item> <item>BGT</item> <item>BHI</item> <item>BHS</item>
      <item>BITA</item> <item>BITB</item> <item>BLE</item> <item>BLO</item> <item>BLS</item> <item>BLT</item>
      <item>BMI</item> <item>BNE</item> <item>BPL</item> <item>BRA</item> <item>BRN</item> <item>BSR</item>
      <item>BVC</item> <item>BVS</item> <item>CLR</item> <item>CMPA</item> <item>CMPB</item> <item>CMPX</item>
      <item>COM</item> <item>CPX</item> <item>DEC</item> <item>EIM</item> <item>EORA</item> <item>EORB</item>
      <item>INC</item> <item>JMP</item> <item>JSR</item> <item>LDA</item> <item>LDAA</item> <item>LDAB</item>
      <item>LDAD</item> <item>LDB</item> <item>LDD</item> <item>LDS</item> <item>LDX</item> <item>LSL</item>
      <item>LSR</item> <item>NEG</item> <item>OIM</item> <item>ORA</item> <item>ORAA</item> <item>ORAB</item>
      <item>ORB</item> <item>ROL</item> <item>ROR</item> <item>SBCA</item> <item>SBCB</item> <item>STA</item>
      <item>STAA</item> <item>STAB</item> <item>STAD</item> <item>STB</item> <item>STD</item> <item>STS</item>
      <item>STX</item> <item>SUBA</item> <item>SUBB</item> <item>SUBD</item> <item>TIM</item> <item>TST</item>
    </list>
    <list name="inherent mnemonics">
      <item>ABA</item> <item>ABX</item> <item>ASLA</item> <item>ASLB</item> <item>ASLD</item>
      <item>ASRA</item> <item>ASRB</item> <item>CBA</item> <item>CLC</item> <item>CLI</item> <item>CLRA</item>
      <item>CLRB</item> <item>CLV</item> <item>COMA</item> <item>COMB</item> <item>DAA</item>
      <item>DECA</item> <item>DECB</item> <item>DES</item> <item>DEX</item> <item>INCA</item>
      <item>INCB</item> <item>INS</item> <item>INX</item> <item>LSLA</item> <item>LSLB</item>
      <item>LSLD</item> <item>LSRA</item> <item>LSRB</item> <item>LSRD</item> <item>MUL</item>
      <item>NEGA</item> <item>NEGB</item> <item>NOP</item> <item>PSHA</item> <item>PSHB</item>
      <item>PSHX</item> <item>PULA</item> <item>PULB</item> <item>PULX</item> <item>ROLA</item>
      <item>ROLB</item> <item>RORA</item> <item>RORB</item> <item>RTI</item> <item>RTS</item> <item>SBA</item>
      <item>SEC</item> <item>SEI</item> <item>SEV</item> <item>SLP</item> <item>SWI</item> <item>TAB</item>
      <item>TAP</item> <item>TBA</item> <item>TPA</item> <item>TSTA</item> <item>TSTB</item> <item>TSX</item>
      <item>TXS</item> <item>WAI</item> <item>XGDX</item>
    </list>
    <list name="directives">
      <include>directives##Hexbench assembly</include>
    </list>
    <contexts>
      <context name="Line" attribute="Plain" lineEndContext="#stay">
        <RegExpr attribute="Comment" String="[;*].*"/>
        <IncludeRules context="CertainLabel##Hexbench assembly"/>
        <!-- Motorola writes the accumulator as a word of its own. -->
        <RegExpr attribute="Mnemonic" context="Operands" insensitive="true"
                 String="(AD[CD]|AND|BIT|CMP|EOR|LDA|ORA|SBC|STA|SUB)\s+[AB](?=[\s#])"/>
        <RegExpr attribute="Mnemonic" context="Remark" insensitive="true"
                 String="(AS[LR]|CLR|COM|DEC|INC|LS[LR]|NEG|PSH|PUL|RO[LR]|TST)\s+[AB](?=[\s;]|$)"/>
        <RegExpr attribute="Mnemonic" context="Operands" insensitive="true" String="B(CLR|SET|TGL|TST)\b"/>
        <RegExpr attribute="Directive" context="DelimitedText" insensitive="true" String="FCC\b"/>
        <keyword attribute="Mnemonic" context="Remark" String="inherent mnemonics"/>
        <keyword attribute="Mnemonic" context="Operands" String="mnemonics"/>
        <keyword attribute="Directive" context="Operands" String="directives"/>
        <RegExpr attribute="Label" column="0" String="&name;"/>
        <RegExpr attribute="Directive" context="Operands" String=":?=|[.#][A-Za-z][\w.]*"/>
        <RegExpr attribute="Name" context="Operands" String="&name;"/>
      </context>
      <context name="DelimitedText" attribute="Plain" lineEndContext="#pop" fallthroughContext="#pop!Operands">
        <DetectSpaces/>
        <RegExpr attribute="String" context="#pop!AfterValue" String="([^\w\s$;%]).*?\1"/>
      </context>
      <context name="Operands" attribute="Plain" lineEndContext="#pop">
        <IncludeRules context="Comment##Hexbench assembly"/>
        <WordDetect attribute="Register" context="#pop!AfterValue" insensitive="true" String="X"/>
        <RegExpr attribute="String" context="#pop!AfterValue" String="'[^']'|'(?![^';]*')."/>
        <RegExpr attribute="Number" context="#pop!AfterValue" String="@[0-7]+"/>
        <DetectChar attribute="Operator" context="#pop!AfterValue" char="*"/>
        <RegExpr lookAhead="true" context="#pop!OneValue" String="[\w.@?'&quot;[:^ascii:]]|\$\w|%[01]"/>
        <IncludeRules context="Operator##Hexbench assembly"/>
      </context>
      <context name="OneValue" attribute="Plain" lineEndContext="#pop" fallthroughContext="#pop!AfterValue">
        <IncludeRules context="Value##Hexbench assembly"/>
      </context>
      <!-- Words that follow the operands are a comment, with or without a semicolon. -->
      <context name="AfterValue" attribute="Plain" lineEndContext="#pop">
        <IncludeRules context="Comment##Hexbench assembly"/>
        <RegExpr attribute="Comment" String="(?&lt;=\s\s|\t)\*\s*[A-Za-z].*"/>
        <AnyChar attribute="Operator" String=")]"/>
        <AnyChar attribute="Operator" context="#pop!Operands" String=",+-*/%^&amp;|=&lt;&gt;!"/>
        <RegExpr attribute="Comment" String="(?&lt;=\s)\S.*"/>
      </context>
      <context name="Remark" attribute="Plain" lineEndContext="#pop">
        <RegExpr attribute="Comment" String="\S.*"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Plain" defStyleNum="dsNormal"/>
      <itemData name="Label" defStyleNum="dsFunction"/>
      <itemData name="Mnemonic" defStyleNum="dsKeyword"/>
      <itemData name="Directive" defStyleNum="dsPreprocessor"/>
      <itemData name="Register" defStyleNum="dsBuiltIn"/>
      <itemData name="Name" defStyleNum="dsVariable"/>
      <itemData name="Number" defStyleNum="dsBaseN"/>
      <itemData name="String" defStyleNum="dsString"/>
      <itemData name="Operator" defStyleNum="dsOperator"/>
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
