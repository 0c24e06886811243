pairing-how =
    Er is nog geen personeelsgroep. Wil je deze gebruiken, stuur hier dan <code>/start@{ $bot }</code>, gevolgd door een spatie en de koppelcode. Of beantwoord dit bericht met de koppellink.
    Wie de bot heeft geïnstalleerd, heeft beide: de bot toont ze bij het starten, en <code>loyalty-bot doctor</code> ook.
pairing-wrong = ⚠️ Die code klopt niet. Misschien is hij onvolledig, of is het token van de bot of de Leat-sleutel sindsdien gewijzigd.
pairing-in-private = Koppelen kan alleen in een groep. Voeg mij toe aan je personeelsgroep en stuur daar <code>/start@{ $bot }</code>, gevolgd door een spatie en de koppelcode.
pairing-taken = De bot heeft al een personeelsgroep, dus deze code doet niets meer. Voor nog een groep stuurt een manager van de hoofdgroep daar <code>/bind@{ $bot }</code>.
