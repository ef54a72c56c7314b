<p>Утром на склад привезли новые ящики, и кладовщик пересчитал их дважды, прежде чем закрыть ворота.</p>
<p>朝、倉庫に新しい箱が届いたので、係の人は門を閉める前に二回数えました。아침에 창고에 새 상자가 도착했습니다.</p>
<p>A7f-93kQ_x1:zB0.44-T9w/8Lm2=Hq5%3Dv6_Rj7.0912-Xc8:uN4/pY3_6650-eG2.Ks9:wD1/5307_aZ8-iV6.2284</p>
<p>When the new crates came in the morning, the storekeeper counted them twice before he closed the gates.</p>
