## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> écrit :
    { $text }

    Répondez à ce message et je transmettrai votre réponse.
answer-sent = ✉️ Votre réponse a été envoyée au client.
answer-edited = ✏️ Je ne transmets pas les modifications : le client n’a pas vu cette version. Envoyez-la dans une nouvelle réponse à son message.
answer-only-text = Je peux transmettre du texte, des photos, des vidéos, des messages vocaux et des fichiers, mais pas cela. Rien n’a été envoyé.
answer-too-long = C’est trop long pour être transmis. Ne dépassez pas { $most } caractères.
answer-blocked = Votre réponse n’est pas arrivée : le client a bloqué le bot ou quitté Telegram.
asked-the-shop = ✉️ Je l’ai transmis, avec votre nom. La réponse de la boutique arrivera ici.
asked-too-often = Ce message n’est pas parti : vous avez déjà envoyé plusieurs messages à la boutique. Attendez une réponse ou réessayez dans une heure.
shop-answers =
    💬 <b>La boutique vous répond :</b>
    { $text }
answer-file-refused = Telegram a refusé de remettre ce fichier au client, rien n’a donc été envoyé. Réessayez avec du texte seul.
answer-nobody = Votre réponse n’a pas été envoyée, car je ne sais plus qui a posé la question. Le client a effacé ses données, ou la question est trop ancienne.
customer-attached = 📎 De <b>{ $customer }</b>
text-offer = Si c’est pour la boutique, touchez le bouton et je le lui envoie, avec votre nom.
file-offer = Je ne lis que le texte, mais je peux envoyer ceci à la boutique, avec votre nom.
stop-offer = Dois-je arrêter les nouvelles et les offres ? Elles restent activées tant que vous n’avez pas touché le bouton ou envoyé /stop.
asked-waiting = ⏳ Ce n’est pas encore arrivé à la boutique. Je continue d’essayer et je vous le dirai ici.
asked-partly-waiting = ⏳ Votre texte est arrivé à la boutique, mais pas encore toutes les photos ou tous les fichiers. Je continue d’essayer et je vous le dirai ici.
asked-partly = ⚠️ Votre message est arrivé à la boutique, mais une photo ou un fichier manque. Renvoyez-le ou montrez-le au comptoir.
asked-in-vain = ⚠️ Ce n’est pas arrivé à la boutique. Renvoyez-le ou demandez au comptoir.
asked-given-up = ⚠️ Un envoi que vous destiniez à la boutique ne lui est jamais parvenu. Renvoyez-le ou demandez au comptoir.
