pairing-how =
    Er is nog geen personeelsgroep. Wil je deze gebruiken, stuur hier dan <code>/start@{ $bot }</code>, gevolgd door een spatie en de koppelcode. Of beantwoord dit bericht met de koppellink.
    Wie de bot heeft geïnstalleerd, heeft beide: de bot toont ze bij het starten, en <code>loyalty-bot doctor</code> ook.
pairing-wrong = ⚠️ Die code klopt niet. Misschien is hij onvolledig, of is het token van de bot of de Leat-sleutel sindsdien gewijzigd.
pairing-in-private = Koppelen kan alleen in een groep. Voeg mij toe aan je personeelsgroep en stuur daar <code>/start@{ $bot }</code>, gevolgd door een spatie en de koppelcode.
pairing-taken = De bot heeft al een personeelsgroep, dus deze code doet niets meer. Voor nog een groep stuurt een manager van de hoofdgroep daar <code>/bind@{ $bot }</code>.
pairing-move = Moet deze groep de hoofdgroep worden, laat dan STAFF_CHAT_ID op het ID ervan zetten, <code>{ $id }</code>, en de bot herstarten.
pairing-without-leat = Dit is nu de personeelsgroep. Ik kon je winkels niet bij Leat lezen, dus de bot is nog niet klaar. Stuur hier over een paar minuten <code>/start@{ $bot }</code>. Lukt dat ook niet, vraag het dan aan wie de bot heeft geïnstalleerd.
downtime = 🔌 <b>De bot was van { $since } tot { $until } buiten werking.</b> Nu werkt hij weer.
downtime-restored = 🔌 <b>De bot is hersteld uit een back-up.</b> Tussen { $since } en { $until } kan hij buiten werking zijn geweest. Nu werkt hij weer.
downtime-lost = • Telegram bewaart berichten 24 uur, dus onbeantwoorde berichten van vóór { $when } zijn verloren. Voer zulke verkopen opnieuw in.
downtime-missed =
    • Wachtende berichten worden nu beantwoord. Wacht het antwoord op een verkoop af voordat je die opnieuw invoert.
    • Tikken op knoppen kunnen verloren zijn, en aanvragen voor beloningen verlopen. Herhaal wat geen antwoord kreeg.
    • Wat jullie kassa bij Leat heeft geboekt, blijft staan, maar klanten horen het later.
    • Ontbrekende dagoverzichten van de laatste zeven dagen volgen. Een aankondiging gaat later uit, of wacht op een manager als de dag voorbij is.
