## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> écrit :
    { $text }

    Répondez à ce message et je transmettrai votre réponse.
answer-sent = ✉️ Votre réponse a été envoyée au client.
answer-only-text = Je ne peux transmettre que du texte, rien n’a donc été envoyé.
answer-too-long = C’est trop long pour être transmis. Ne dépassez pas { $most } caractères.
answer-blocked = Votre réponse n’est pas arrivée : le client a bloqué le bot ou quitté Telegram.
asked-the-shop = ✉️ Je l’ai transmis, avec votre nom. La réponse de la boutique arrivera ici.
asked-too-often = Vous avez déjà envoyé plusieurs messages à la boutique. Attendez une réponse ou réessayez dans une heure.
shop-answers =
    💬 <b>La boutique vous répond :</b>
    { $text }
