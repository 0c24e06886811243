## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> schrijft:
    { $text }

    Beantwoord dit bericht, dan geef ik je antwoord door.
answer-sent = ✉️ Je antwoord is naar de klant gestuurd.
answer-only-text = Ik kan alleen tekst doorgeven, dus er is niets verstuurd.
answer-too-long = Dat is te lang om door te geven. Houd het binnen { $most } tekens.
answer-blocked = Je antwoord is niet aangekomen: de klant heeft de bot geblokkeerd of Telegram verlaten.
asked-the-shop = ✉️ Ik heb het doorgegeven, met je naam. Het antwoord van de winkel komt hier.
asked-too-often = Je hebt de winkel al meerdere berichten gestuurd. Wacht op antwoord of probeer het over een uur opnieuw.
shop-answers =
    💬 <b>De winkel antwoordt:</b>
    { $text }
