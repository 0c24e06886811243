## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> schrijft:
    { $text }

    Beantwoord dit bericht, dan geef ik je antwoord door.
answer-sent = ✉️ Je antwoord is naar de klant gestuurd.
answer-edited = ✏️ Bewerkingen geef ik niet door, dus de klant heeft deze versie niet gezien. Stuur die als nieuw antwoord op het bericht van de klant.
answer-only-text = Ik kan tekst, foto’s, video’s, spraakberichten en bestanden doorgeven, maar dit niet. Er is niets verstuurd.
answer-too-long = Dat is te lang om door te geven. Houd het binnen { $most } tekens.
answer-blocked = Je antwoord is niet aangekomen: de klant heeft de bot geblokkeerd of Telegram verlaten.
asked-the-shop = ✉️ Ik heb het doorgegeven, met je naam. Het antwoord van de winkel komt hier.
asked-too-often = Dit is niet verstuurd: je hebt de winkel al meerdere berichten gestuurd. Wacht op antwoord of probeer het over een uur opnieuw.
shop-answers =
    💬 <b>De winkel antwoordt:</b>
    { $text }
answer-file-refused = Telegram wilde dat bestand niet bij de klant bezorgen, dus er is niets verstuurd. Probeer het met alleen tekst.
answer-nobody = Je antwoord is niet verstuurd, want ik weet niet meer wie dit vroeg. De gegevens van de klant zijn gewist, of de vraag is te oud.
customer-attached = 📎 Van <b>{ $customer }</b>
text-offer = Is dat voor de winkel? Tik op de knop, dan stuur ik het door, met je naam.
file-offer = Ik kan alleen tekst lezen, maar ik kan dit wel naar de winkel sturen, met je naam.
stop-offer = Zal ik stoppen met nieuws en aanbiedingen? Ze blijven aan tot je op de knop tikt of /stop stuurt.
asked-waiting = ⏳ Het is nog niet bij de winkel aangekomen. Ik blijf het proberen en meld het hier zodra het er is.
asked-partly-waiting = ⏳ Je tekst is bij de winkel aangekomen, maar nog niet elke foto of elk bestand. Ik blijf het proberen en meld het hier.
asked-partly = ⚠️ Je bericht is bij de winkel aangekomen, maar een foto of bestand niet. Stuur dat opnieuw of laat het zien aan de kassa.
asked-in-vain = ⚠️ Dat is niet bij de winkel aangekomen. Stuur het opnieuw of vraag het aan de kassa.
asked-given-up = ⚠️ Iets wat je eerder voor de winkel stuurde, is daar nooit aangekomen. Stuur het opnieuw of vraag het aan de kassa.
