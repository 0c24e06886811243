## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> schreibt:
    { $text }

    Antworte auf diese Nachricht, und ich leite deine Antwort weiter.
answer-sent = ✉️ Deine Antwort wurde an den Kunden gesendet.
answer-only-text = Ich kann nur Text weiterleiten, also wurde nichts gesendet.
answer-too-long = Das ist zu lang zum Weiterleiten. Bleib unter { $most } Zeichen.
answer-blocked = Deine Antwort kam nicht an: Der Kunde hat den Bot blockiert oder Telegram verlassen.
asked-the-shop = ✉️ Ich habe es mit deinem Namen weitergegeben. Die Antwort des Geschäfts kommt hierher.
asked-too-often = Du hast dem Geschäft schon mehrere Nachrichten geschickt. Warte auf eine Antwort oder versuch es in einer Stunde wieder.
shop-answers =
    💬 <b>Das Geschäft antwortet:</b>
    { $text }
