sheet-size = Een vel heeft 1 tot { $most } codes. Maak voor meer codes meerdere vellen.
sheet-count-first = Schrijf eerst als heel getal hoeveel codes je wilt, en dan wat elke code waard is.
sheet-amount-missing = Ik heb twee getallen nodig: hoeveel codes, en dan wat elke code waard is.
sheet-ambiguous = “{ $text }” kan ook één bedrag zijn, dus ik heb niets gemaakt. Is het eerste getal het aantal codes, stuur dan <code>/tokens { $meant }</code>.
sheet-names-a-customer = Een vel is niet voor één klant: elke code is voor wie hem het eerst scant. Gebruik /token voor één klant.
sheet-like-a-price = { $text } lijkt op een prijs, maar deze codes zouden geen geld tellen, dus ik heb niets gemaakt. Schrijf voor hoeveel elke code telt, bijvoorbeeld 1.

sheet-what = Vel met codes: { $size } × { $amount }
sheet-making = Ik maak de codes. De pdf volgt vanzelf, dus stuur het niet opnieuw.
sheet-worth = Elke code is ongeveer { $credits } waard en werkt één keer.
sheet-held = Nog geen codes. Het vel wacht op goedkeuring van een manager: { $reason }. Het verzoek verloopt op { $until }.
sheet-held-restored = het komt uit een back-up, en codes die er eerder van zijn geprint werken niet
held-demoted = wie het vroeg, is geen manager meer
sheet-interrupted = Het maken van dit vel is onderbroken. Geen enkele code ervan werkt, ook niet als hij al geprint is. Een manager kan het opnieuw sturen voor nieuwe codes, of het laten vallen.
sheet-claimed = Geclaimd: <b>{ $claimed } van { $size }</b>
sheet-under-way = Wordt nu geclaimd: { $count }
sheet-withdrawn = 🚫 Ingetrokken: <b>{ $count }</b> · { $name }, { $when }
sheet-restored-count = ⚠️ De bot is hersteld uit een back-up, dus er kan meer geclaimd zijn dan ik weet.
sheet-restored-live = Als dit vel na die back-up is ingetrokken, werken de codes weer. Trek het dan nog een keer in.
sheets-restored = ⚠️ De bot is hersteld uit een back-up. Een vel met codes dat na die back-up is ingetrokken, werkt weer, en een vel dat daarna is gemaakt, werkt niet. Een manager kan dit nakijken met /tokens.
undo-sheet = Dat hoort bij het vel { $ref }. Een manager kan de ongeclaimde codes intrekken met /tokens. Een claim boek je terug via /lookup.

sheet-pdf-is-private = De codes zijn wat waard, dus de pdf gaat alleen naar de privéchat van een manager.
sheet-pdf-follows = Ik stuur de pdf in een privéchat naar { $name }.
sheet-undelivered = ⚠️ Ik kon de pdf van het vel { $ref } niet naar { $name } sturen. Hij gaat alleen naar de privéchat van een manager: open @{ $bot }, tik op “Starten” en tik dan op de knop hieronder.
sheet-caption =
    🎟 <b>{ $what }</b> ({ $ref })
    Print het op A4 en knip langs de lijnen. Elke code is voor wie hem het eerst scant, dus houd het bestand voor jezelf.
sheet-caption-again = Alleen de ongeclaimde codes staan erop ({ $count }). Het zijn dezelfde als eerder, dus een code die twee keer is geprint werkt toch maar één keer.
sheet-cut-short = ⚠️ “{ $text }” is te lang voor de kaartjes en is daarom ingekort.
sheet-unread = ⚠️ Het spaarsysteem is nu niet voor alles bereikbaar, dus de naam of de kleuren kunnen ontbreken of verouderd zijn. Kijk het na voor je print, of vraag de pdf later opnieuw op.
sheet-card-counts = Je bestelling telt mee:
sheet-card-scan = Scan en claim

sheets-title = 🎟 <b>De laatste vellen met codes</b>
sheets-none = Er zijn nog geen vellen met codes. Schrijf voor een vel hoeveel codes je wilt en wat elke code waard is.
sheets-row =
    <code>{ $ref }</code> · <b>{ $what }</b>
    { $when } · { $name }
sheet-withdraw-question = ❓ De ongeclaimde codes ({ $count }) intrekken? Ze werken dan nooit meer, ook niet als ze al in een tas zitten of zijn gescand door iemand die nog geen lid is. Geboekte en lopende claims blijven staan.
sheet-withdrawal-done = Van dit vel kan niets meer worden geclaimd. Geboekte en lopende claims blijven staan.
sheet-withdrawn-already = { $name } heeft dit vel al ingetrokken ({ $when }).
sheet-nothing-left = Alle codes van dit vel zijn geclaimd of worden nu geclaimd.
sheet-unknown = Ik ken dit vel niet, dus de codes werken niet. Misschien is het nieuwer dan een back-up die is teruggezet.
button-sheet-pdf = 📄 Stuur mij de pdf
button-sheet-withdraw = 🚫 De rest intrekken
button-sheet-withdraw-yes = Ja, trek in
button-sheets = ‹ Alle vellen

sheet-code-waits =
    🎉 <b>Je code telt mee zodra je binnen bent: { $amount }.</b>
    { $count ->
        [one] Ik onthoud hem { $count } dag, tenzij iemand anders hem eerder claimt of de winkel hem intrekt.
       *[other] Ik onthoud hem { $count } dagen, tenzij iemand anders hem eerder claimt of de winkel hem intrekt.
    }
sheet-code-withdrawn = De winkel heeft deze code ingetrokken, dus hij werkt niet meer. Zat hij bij je bestelling, vraag het dan even aan de winkel.
