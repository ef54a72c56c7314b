<r xmlns:p="urn:p" id="7" p:side="left|right">
 <i>-3 100</i><f>4.80</f><g>1.5e-7</g><b>0042</b><c>1.5,2.25,1.75,2.5</c><j>港の潮 harbour</j><e code="ab">high tide</e>
 <r id="x"><shape d="M1 2l3.5 4h2v-1c1 2 3 4 5 6a1 1 0 0 1 2 2zm2 2 3.5 4h2v-1" points="1,2 3,4 5,6" move="translate(1,2) rotate(30)" fill="#a0b1c2" width="2.5em"
   at="2026-03-07T05:42:00+01:00" from="Sat, 07 Mar 2026 05:42:00 GMT" to="20260302083000 +0100"/><other a="1">text</other></r>
</r>
