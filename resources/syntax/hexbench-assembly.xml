<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language [
  <!ENTITY name "[A-Za-z_.@?[:^ascii:]][\w.@?$[:^ascii:]]*+">
]>
<!-- What the definitions of the three CPUs share. -->
<language name="Hexbench assembly" section="Assembler" version="1" kateversion="5.62"
          extensions="" license="GPL-3.0-or-later" hidden="true">
  <highlighting>
    <list name="directives">
      <item>.ADDR</item> <item>.ADR</item> <item>.ALIGN</item> <item>.ASCII</item> <item>.ASCIIZ</item>
      <item>.ASCIZ</item> <item>.ASEG</item> <item>.ASSERT</item> <item>.AUTOIMPORT</item> <item>.BIN</item>
      <item>.BINARY</item> <item>.BINCLUDE</item> <item>.BLOCK</item> <item>.BSS</item> <item>.BSZ</item>
      <item>.BYT</item> <item>.BYTE</item> <item>.CHARMAP</item> <item>.CODE</item> <item>.CODES</item>
      <item>.CPU</item> <item>.DATA</item> <item>.DB</item> <item>.DBYT</item> <item>.DBYTE</item>
      <item>.DC</item> <item>.DC.B</item> <item>.DC.L</item> <item>.DC.W</item> <item>.DEBUGINFO</item>
      <item>.DEFB</item> <item>.DEFINE</item> <item>.DEFL</item> <item>.DEFM</item> <item>.DEFS</item>
      <item>.DEFW</item> <item>.DEPHASE</item> <item>.DFS</item> <item>.DM</item> <item>.DS</item>
      <item>.DS.B</item> <item>.DS.L</item> <item>.DS.W</item> <item>.DUP</item> <item>.DW</item>
      <item>.DWORD</item> <item>.ECHO</item> <item>.EIF</item> <item>.EJECT</item> <item>.ELIF</item>
      <item>.ELSE</item> <item>.ELSEIF</item> <item>.END</item> <item>.ENDC</item> <item>.ENDD</item>
      <item>.ENDENUM</item> <item>.ENDIF</item> <item>.ENDM</item> <item>.ENDMAC</item> <item>.ENDMACRO</item>
      <item>.ENDP</item> <item>.ENDPROC</item> <item>.ENDR</item> <item>.ENDREP</item> <item>.ENDREPEAT</item>
      <item>.ENDSCOPE</item> <item>.ENDSTRUCT</item> <item>.ENUM</item> <item>.EQM</item> <item>.EQU</item>
      <item>.ERR</item> <item>.ERROR</item> <item>.EVAL</item> <item>.EXITM</item> <item>.EXITMAC</item>
      <item>.EXITMACRO</item> <item>.EXPORT</item> <item>.EXPORTZP</item> <item>.FAIL</item>
      <item>.FATAL</item> <item>.FCB</item> <item>.FCC</item> <item>.FCN</item> <item>.FCS</item>
      <item>.FCW</item> <item>.FCZ</item> <item>.FDB</item> <item>.FEATURE</item> <item>.FILEOPT</item>
      <item>.FILL</item> <item>.FOPT</item> <item>.FQB</item> <item>.GLOBAL</item> <item>.GLOBALZP</item>
      <item>.HEX</item> <item>.HIBYTES</item> <item>.IF</item> <item>.IFB</item> <item>.IFBLANK</item>
      <item>.IFC</item> <item>.IFCONST</item> <item>.IFD</item> <item>.IFDEF</item> <item>.IFEQ</item>
      <item>.IFN</item> <item>.IFNB</item> <item>.IFNBLANK</item> <item>.IFNC</item> <item>.IFNCONST</item>
      <item>.IFND</item> <item>.IFNDEF</item> <item>.IFNE</item> <item>.INCBIN</item> <item>.INCDIR</item>
      <item>.INCLUDE</item> <item>.IRP</item> <item>.LIB</item> <item>.LIBRARY</item> <item>.LIST</item>
      <item>.LISTBYTES</item> <item>.LISTING</item> <item>.LOBYTES</item> <item>.LOCAL</item>
      <item>.LONG</item> <item>.MAC</item> <item>.MACEXP</item> <item>.MACPACK</item> <item>.MACR</item>
      <item>.MACRO</item> <item>.MESSAGE</item> <item>.MEXIT</item> <item>.NAM</item> <item>.NAME</item>
      <item>.NEWPAGE</item> <item>.NOCODES</item> <item>.NOLIST</item> <item>.OPT</item> <item>.OPTION</item>
      <item>.ORG</item> <item>.OUT</item> <item>.P02</item> <item>.PAG</item> <item>.PAGE</item>
      <item>.PAGELEN</item> <item>.PAGELENGTH</item> <item>.PHASE</item> <item>.PROC</item>
      <item>.PROCESSOR</item> <item>.PUBLIC</item> <item>.RELAXED</item> <item>.REND</item> <item>.REP</item>
      <item>.REPEAT</item> <item>.REPEND</item> <item>.REPT</item> <item>.RES</item> <item>.RMB</item>
      <item>.RODATA</item> <item>.RORG</item> <item>.RPT</item> <item>.RZB</item> <item>.SCOPE</item>
      <item>.SEG</item> <item>.SEG.U</item> <item>.SEGMENT</item> <item>.SET</item> <item>.SETCPU</item>
      <item>.SETDP</item> <item>.SETLI</item> <item>.SETPG</item> <item>.SMART</item> <item>.SPC</item>
      <item>.STRUCT</item> <item>.STTL</item> <item>.SUBROUTINE</item> <item>.SUBTTL</item>
      <item>.SYMLEN</item> <item>.TEXT</item> <item>.TITLE</item> <item>.TTL</item> <item>.UNDEF</item>
      <item>.UNDEFINE</item> <item>.WARNING</item> <item>.WORD</item> <item>.WRN</item> <item>.Z80</item>
      <item>.ZEROPAGE</item> <item>.ZMB</item> <item>ADR</item> <item>ALIGN</item> <item>ASEG</item>
      <item>ASSERT</item> <item>BIN</item> <item>BINARY</item> <item>BINCLUDE</item> <item>BSZ</item>
      <item>BYT</item> <item>BYTE</item> <item>CPU</item> <item>DB</item> <item>DC</item> <item>DC.B</item>
      <item>DC.L</item> <item>DC.W</item> <item>DEFB</item> <item>DEFL</item> <item>DEFM</item>
      <item>DEFS</item> <item>DEFW</item> <item>DEPHASE</item> <item>DFS</item> <item>DM</item>
      <item>DS</item> <item>DS.B</item> <item>DS.L</item> <item>DS.W</item> <item>DUP</item> <item>DW</item>
      <item>ECHO</item> <item>EIF</item> <item>EJECT</item> <item>ELIF</item> <item>ELSE</item>
      <item>ELSEIF</item> <item>END</item> <item>ENDC</item> <item>ENDD</item> <item>ENDIF</item>
      <item>ENDM</item> <item>ENDMAC</item> <item>ENDMACRO</item> <item>ENDP</item> <item>ENDR</item>
      <item>EQM</item> <item>EQU</item> <item>ERR</item> <item>ERROR</item> <item>EVAL</item>
      <item>EXITM</item> <item>FAIL</item> <item>FATAL</item> <item>FCB</item> <item>FCC</item>
      <item>FCN</item> <item>FCS</item> <item>FCW</item> <item>FCZ</item> <item>FDB</item> <item>FILL</item>
      <item>FQB</item> <item>HEX</item> <item>IF</item> <item>IFB</item> <item>IFC</item> <item>IFCONST</item>
      <item>IFD</item> <item>IFDEF</item> <item>IFEQ</item> <item>IFN</item> <item>IFNB</item>
      <item>IFNC</item> <item>IFNCONST</item> <item>IFND</item> <item>IFNDEF</item> <item>IFNE</item>
      <item>INCBIN</item> <item>INCDIR</item> <item>INCLUDE</item> <item>IRP</item> <item>LIB</item>
      <item>LIBRARY</item> <item>LIST</item> <item>LISTING</item> <item>LOCAL</item> <item>LONG</item>
      <item>MAC</item> <item>MACEXP</item> <item>MACR</item> <item>MACRO</item> <item>MESSAGE</item>
      <item>MEXIT</item> <item>NAM</item> <item>NAME</item> <item>NEWPAGE</item> <item>NOLIST</item>
      <item>OPT</item> <item>OPTION</item> <item>ORG</item> <item>PAG</item> <item>PAGE</item>
      <item>PHASE</item> <item>PROC</item> <item>PROCESSOR</item> <item>PUBLIC</item> <item>RELAXED</item>
      <item>REND</item> <item>REP</item> <item>REPEAT</item> <item>REPEND</item> <item>REPT</item>
      <item>RMB</item> <item>RORG</item> <item>RPT</item> <item>RZB</item> <item>SEG</item> <item>SEG.U</item>
      <item>SET</item> <item>SETDP</item> <item>SETLI</item> <item>SETPG</item> <item>SPC</item>
      <item>STTL</item> <item>SUBROUTINE</item> <item>SUBTTL</item> <item>SYMLEN</item> <item>TITLE</item>
      <item>TTL</item> <item>WARNING</item> <item>WORD</item> <item>WRN</item> <item>ZMB</item>
    </list>
    <contexts>
      <context name="Comment" attribute="Plain" lineEndContext="#stay">
        <RegExpr attribute="Comment" String=";.*"/>
      </context>
      <!-- Names that are labels even if they spell an instruction. -->
      <context name="CertainLabel" attribute="Plain" lineEndContext="#stay">
        <RegExpr attribute="Label" firstNonSpace="true" String="(&name;|\d+\$)(?=:|\s*=)"/>
        <RegExpr attribute="Label" column="0" insensitive="true"
                 String="&name;(?=\s+(\.[A-Z]+\b|RT[SI]\b|(?!NOT|LOW|HIGH)[A-Z]{2,4}\s+[\w#$'&quot;(]))"/>
      </context>
      <context name="Value" attribute="Plain" lineEndContext="#stay">
        <RegExpr attribute="String" String="&quot;(\\.|[^&quot;])*+&quot;?|'[^']*'|'.?"/>
        <RegExpr attribute="Number" String="\$\w+|%[01]+|\d\w*+(?!\$)"/>
        <RegExpr attribute="Name" String="&name;(::&name;)*|\d+\$"/>
      </context>
      <context name="Operator" attribute="Plain" lineEndContext="#stay">
        <AnyChar attribute="Operator" String="#,()[]{}+-*/%^&amp;|=&lt;&gt;!~:$\"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Plain" defStyleNum="dsNormal"/>
      <itemData name="Label" defStyleNum="dsFunction"/>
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
