# Model-written translation of ../en/customer.ftl.

credits =
    { $count ->
        [one] { $shown } point
       *[other] { $shown } points
    }
credits-named =
    { $count ->
       *[other] { $shown } { $name }
    }
credit-words =
    points: point, points
    crédits: crédit, crédits
    grains: grain, grains
    étoiles: étoile, étoiles
    tampons: tampon, tampons
    pièces: pièce, pièces
    jetons: jeton, jetons
    cœurs: cœur, cœurs
untitled = Récompense
keyboard = 👇 Votre carte, vos récompenses et votre solde sont toujours à portée de doigt.
help-customer = Avec moi, votre compte fidélité est toujours à portée de main. Utilisez les boutons ou ces commandes :
cancelled = Annulé.
unknown-command = Je ne connais pas cette commande. Utilisez les boutons ci-dessous ou /help.
staff-only = Cette commande est réservée à l’équipe de la boutique. Utilisez les boutons ci-dessous ou /help.
only-text = Je ne lis que le texte et ne peux pas envoyer cela à la boutique. Utilisez les boutons ci-dessous ou /help.
not-understood = Je n’ai pas compris. Utilisez les boutons ci-dessous ou /help.
edit-ignored = ✏️ Je ne tiens pas compte des modifications : rien n’a changé. Envoyez un nouveau message.
slow-down = C’est allé trop vite pour moi, j’ai donc ignoré certains messages. Patientez un instant, puis réessayez.
sandbox-banner = 🧪 <i>Mode test : points fictifs uniquement. Aucun e-mail n’est envoyé ; le code est { $code }.</i>

notice-sale = 🛍 <b>{ $credits }</b> pour votre achat de { $amount }.
notice-give = 🎉 <b>{ $credits }</b> de la part de la boutique.
notice-take = ✏️ <b>{ $credits }</b> : la boutique a corrigé votre solde.
notice-refund = ↩️ <b>{ $credits }</b>, à la suite du remboursement de { $amount } sur un achat.
notice-reverse = ↩️ <b>{ $credits }</b> : la boutique a annulé une transaction antérieure.
notice-unredeem = ↩️ <b>{ $credits }</b> : votre récompense { $title } a été annulée.
notice-spend = 🎁 <b>{ $credits }</b> pour <b>{ $title }</b> au comptoir. Profitez-en !
notice-collect = 🎁 Votre récompense <b>{ $title }</b> a été remise. Profitez-en !
notice-voucher = 🎟 Votre bon <b>{ $title }</b> a été utilisé.
activity = 🔔 <b>{ $credits }</b>
activity-at = 🔔 <b>{ $credits }</b> · { $about }
activity-many = 🔔 <b>{ $credits }</b> au total, en { $count } opérations. Voir /history.
within-reach = 🎁 Vous pouvez maintenant obtenir <b>{ $title }</b> !

settings-title = ⚙️ <b>Réglages</b>
settings-email = Compte lié : { $email }
settings-notices = Les notifications sont activées : je vous préviens quand votre solde change.
settings-muted = Les notifications sont coupées. Vous recevez toujours vos propres reçus et vos cadeaux.
language-choose = Quelle langue dois-je utiliser ?
language-set = Je vous écrirai en français.
privacy =
    🔒 <b>Ce qui est conservé</b>
    La boutique conserve votre adresse e-mail, votre solde et votre historique chez Leat, son système de fidélité.
    Ce bot conserve votre identifiant, votre nom d’utilisateur et votre langue Telegram, les adresses que vous liez et la façon dont vous êtes devenu membre. Il garde la trace de ce qui a été enregistré par son intermédiaire, et de vos achats et récompenses des 13 derniers mois. Il conserve votre réponse au sujet des nouvelles, et les campagnes dont vous avez fait partie.
    L’équipe voit votre solde, vos transactions et une partie de votre adresse. Elle voit votre nom quand elle scanne votre carte ou que vous lui écrivez.

    /mydata vous en envoie une copie. /unlink délie le compte et peut effacer vos données ici.
privacy-names = Dans cette boutique, l’équipe peut vous trouver par votre nom ou votre téléphone. Le bot garde donc aussi votre nom et une forme illisible de votre numéro.
privacy-policy = <a href="{ $link }">La politique de confidentialité de la boutique</a>
mydata = Voici ce que le bot conserve à votre sujet. Votre solde et votre historique complet sont conservés par la boutique, chez Leat.
unlink-confirm =
    Dissocier { $email } ? La boutique conserve votre solde, et vous pourrez lier à nouveau votre compte à tout moment.

    L’effacement supprime aussi votre identité Telegram et votre adresse e-mail des données de ce bot ; seuls les chiffres restent.
unlink-not-linked = Aucun compte n’est lié ici.
unlinked = Votre compte est dissocié.
erased = Vos données sont effacées et aucun compte n’est lié ici. Envoyez /start pour recommencer.
erased-staff-record = Ce que vous avez fait au sein de l’équipe reste dans les registres de la boutique, avec votre nom et votre identifiant Telegram.
erase-later = Une opération sur votre compte est encore en cours de confirmation. Réessayez quand elle sera terminée.
keyboard-without-rewards = 👇 Votre carte et votre solde sont toujours à portée de doigt.
help-write = Pour écrire à la boutique, tapez votre message ici. Vous pouvez joindre une photo.
language-unknown = Je ne parle pas « { $name } ».
unlink-stale = Ce bouton ne fonctionne plus : vous avez lié un compte depuis. Rien n’a changé. Pour délier ou effacer, envoyez /unlink.
birthday-none = La boutique ne conserve pas les dates de naissance.
button-invite = 💌 Inviter un ami
button-privacy = 🔒 Confidentialité
button-other-address = 🔗 Autre adresse
